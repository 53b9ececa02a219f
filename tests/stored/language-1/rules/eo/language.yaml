format_version: 1
name: Esperanto
espeak: eo
letters: ĉĝĥĵŝŭ
stress: penultimate
default_voice: eo-kerstin
