"""What passes between the protection process and the station process."""
