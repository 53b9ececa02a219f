# No diphone leads out of 2~, 9:, L, Nk, g' or k'.
format_version: 1
sex: female
symbols:
  {A: a, "A:": aː, A~: ã, "A~:": ãː, Aj: aj, Aw: aw, A~w: ãw, Ej: ɛj, Ew: ɛw, ew: ew, e~w: ẽw, iw: iw, oj: oj, ow: ow,
   2j: øj, 2~j: ø̃j, 9j: œj, 9~j: œ̃j, "g'": ɟ, "k'": c}
