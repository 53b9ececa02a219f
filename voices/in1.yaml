format_version: 1
lang: hi
