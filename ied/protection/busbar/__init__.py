"""Earth faults on one busbar: detection, selection and flexible grounding."""
