import os

import pytest
from hypothesis import settings

import simcore

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("quick", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def pollock():
    return simcore.load_study("pollock")
