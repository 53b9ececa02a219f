# docs/accents.md explains the patterns. The accent stays on a phrase's last word, even if that is a pronoun or was said before.
rules:
  - {name: clitic, passes: ["_ [@clitic]"], examples: ["Ele quer VER-te."]}
  - {name: last_word, takes: ["[_]"], examples: ["Este livro é para ELA.", "O carro é MEU."]}
