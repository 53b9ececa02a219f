name: Italian
tier: deep
espeak: it
default_voice: it4
letters: àèéìíòóùú
stress: penultimate
