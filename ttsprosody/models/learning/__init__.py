"""What the trainable models share."""
