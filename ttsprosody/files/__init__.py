"""Reading what users save, and writing files whole or not at all."""
