phones: {fatto: f ˈa t t o}
readings: {"21": ventuno}
tunes: {"Piove?": yes_no}
