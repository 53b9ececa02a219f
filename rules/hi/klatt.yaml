# Length belongs to the vowel, and stress changes it little.
classes_ms+: {vowel: [76, 54], long: [135, 92], vowel short nasalised: [100, 70]}
phones_ms: {ə: [72, 52], pʰ: [120, 92], tʰ: [120, 92], ʈʰ: [120, 92], kʰ: [125, 96], tʃʰ: [135, 105], bʱ: [110, 84],
            dʱ: [110, 84], ɖʱ: [110, 84], ɡʱ: [110, 84], dʒʱ: [120, 92], ɽʱ: [80, 62]}
