"""What every algorithm runs in: forms, one run, all-or-nothing outputs, threads and version gaps."""
