"""The inputs that spread annual tons over time, space and compounds."""

from .speciation import SPECIATION
from .surrogates import SURROGATES
from .temporal import PROFILE_ASSIGNMENTS, TEMPORAL_PROFILES

KINDS = (TEMPORAL_PROFILES, PROFILE_ASSIGNMENTS, SURROGATES, SPECIATION)
