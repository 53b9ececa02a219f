"""What stands beside a number: units, rates, currencies and words such as "million"."""
