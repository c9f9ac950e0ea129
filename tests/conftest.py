import os

import pytest
from hypothesis import settings

import simcore
from tests.support.fonts import lend_a_font

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
lend_a_font()
settings.register_profile("quick", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def pollock():
    return simcore.load_study("pollock")


@pytest.fixture(scope="session")
def greenland():
    return simcore.load_study("greenland-halibut")


@pytest.fixture(scope="session")
def bluefin():
    return simcore.load_study("southern-bluefin")


@pytest.fixture(scope="session")
def pacific():
    return simcore.load_study("pacific-halibut")
