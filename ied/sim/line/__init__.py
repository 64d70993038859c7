"""An EHV line with shunt reactors, a secondary arc, pole-wise breakers and a recloser."""
