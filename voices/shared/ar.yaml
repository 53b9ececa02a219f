# After an emphatic consonant only the emphatic vowels have diphones: sˤaˤ.
format_version: 1
sex: male
symbols: {X: ħ, H: ʕ, s.: sˤ, t.: tˤ, d.: dˤ, z.: ðˤ, a.: aˤ, i.: iˤ, u.: uˤ}
