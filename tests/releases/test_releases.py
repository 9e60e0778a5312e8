"""What worked in a release still works. docs/releasing.md says how a release is added."""

import pytest

from releases.comparing import losses
from releases.probing import observe
from releases.processes import Unavailable
from releases.release import CHECKOUT, all_releases

RELEASES = all_releases()


@pytest.fixture(scope="module")
def copies(tmp_path_factory):
    """Each release's stored files, away from any settings file above the checkout."""
    return {release: release.copy_files(tmp_path_factory.mktemp("release")) for release in RELEASES}


@pytest.mark.parametrize(
    ("release", "name"),
    [
        pytest.param(release, name, id=f"{release.version} {name}")
        for release in RELEASES
        for name in release.probes
    ],
)
def test_it_does_what_the_release_did(release, name, copies):
    try:
        observed = observe(release.probes[name], copies[release], CHECKOUT)
    except Unavailable as reason:
        pytest.skip(str(reason))
    if lost := list(losses(release.recording["observed"][name], observed)):
        pytest.fail("\n".join(lost), pytrace=False)


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.version)
def test_a_release_is_as_it_was_recorded(release):
    assert release.digests() == release.recording["sha256"]
    assert list(release.probes) == list(release.recording["observed"])


@pytest.mark.parametrize(
    ("recorded", "observed", "is_kept"),
    [
        ({"a": 1}, {"a": 1, "b": 2}, True),
        ({"a": None}, {}, False),
        ({"a": {"b": 1}}, {"a": {"b": 2}}, False),
        ([1, 3], [1, 2, 3], True),
        ([1, 3], [3, 1], False),
        ([1, 1], [1], False),
        ([{"a": 1}], [{"a": 2}, {"a": 1, "b": 2}], True),
        ({"provider": True}, {"provider": {}}, True),
        ({"provider": True}, {"provider": False}, False),
        ({"status": 0}, {"status": False}, False),
        ("text", "text and more", False),
    ],
)
def test_additions_are_no_loss_and_all_other_changes_are(recorded, observed, is_kept):
    assert (not list(losses(recorded, observed))) == is_kept
