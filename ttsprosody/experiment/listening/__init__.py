"""Listening tests: their protocol, each listener's trials, the server and its database."""
