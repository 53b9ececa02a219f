# Stops differ in aspiration, not in voice. Pre-aspiration is an h.
vowels: i iː ɪ ɪː ɛ ɛː a aː ɔ ɔː u uː ʏ ʏː œ œː ei eiː ai aiː ou ouː au auː œy œyː ɔi ʏi
consonants: pʰ tʰ cʰ kʰ p t c k f v θ ð s ç j x ɣ h m m̥ n n̥ ɲ ɲ̊ ŋ ŋ̊ l l̥ r r̥
geminates: true
aliases: {b: p, d: t, ɟ: c, ɡ: k, ʋ: v, w: v, z: s, ʃ: s, ɬ: l̥, ɾ: r, ə: ɛ, e: ɛ, o: ɔ, y: ʏ, yː: ʏː,
          eɪ: ei, eɪː: eiː, aɪ: ai, aɪː: aiː, oʊ: ou, oʊː: ouː, aʊ: au, aʊː: auː, øy: œy, øyː: œyː, øi: œy, øiː: œyː, ɔɪ: ɔi, yɪ: ʏi}
