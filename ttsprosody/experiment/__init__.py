"""From a design file to stimuli, a listening test and its statistics."""
