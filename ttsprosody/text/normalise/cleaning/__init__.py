"""What happens to a text before any of it is read."""
