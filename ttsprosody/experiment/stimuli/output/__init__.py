"""What a stimulus folder holds besides the stimuli."""
