name: Turkish
tier: basic
espeak: tr
default_voice: tr1
letters: âçğıîöşûü
lower_case: {I: ı, İ: i}
stress: last
