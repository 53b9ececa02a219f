# Length belongs to the vowel, and stress changes it little. A long closure would be heard as a double consonant.
classes_ms+: {vowel: [72, 52], long: [135, 94], vowel short nasalised: [100, 70], stop voiceless: [84, 60]}
phones_ms: {ə: [62, 46], ɦ: [54, 40], pʰ: [115, 88], tʰ: [115, 88], ʈʰ: [115, 88], kʰ: [120, 92], tʃʰ: [135, 105],
            bʱ: [92, 70], dʱ: [92, 70], ɖʱ: [92, 70], ɡʱ: [92, 70], dʒʱ: [104, 80], ɽʱ: [72, 56]}
