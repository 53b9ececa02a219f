# docs/accents.md explains the patterns. Without rules, a phrase's last accented word has the nucleus.
rules: []
