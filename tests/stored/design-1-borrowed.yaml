# Release 0.1 had no file for these voices, so they borrowed the models of another language.
version: 1
items:
  - {id: phones, text: daaboe, phones: "d a . ' b u | m i . n o ?"}
  - {id: ipa, text: tassi, ipa: "ˈtas.si ˈmo.la"}
conditions:
  dutch: {voice: nl2, style: rules}
  italian: {voice: it3, style: rules, lang: es}
