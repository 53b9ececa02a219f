format_version: 1
like: shared/fr
lang: fr-CA
sex: male
pitch_hz: 110
gain: 1.32

# Its E has almost no diphones: its README says to write 3.
phone_map: {ɛ: "3", ɲ: J}
