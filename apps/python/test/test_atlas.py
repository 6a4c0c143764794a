"""The widget's two ends meet in apps/docs/test/browser. This is the kernel's."""

import pytest

import gsub


def test_the_selection_and_the_labels_come_back_as_tables(run):
    atlas = run.atlas()
    assert atlas.selection.empty
    assert len(atlas.labels) == 40
    atlas.set_state({"_selected": [7, 2], "_changes": [["new", [0, 1]], ["", [2]]]})
    assert atlas.selection.equals(run.objects.iloc[[2, 7]])
    assert atlas.labels[:3].to_numpy().tolist() == [["0", "new"], ["1", "new"], ["4", run.objects["label"][4]]]


def test_a_page_that_cannot_answer_says_so(run):
    with pytest.raises(gsub.Error, match="update=True"):
        _ = gsub.Atlas(run.objects, "<p>An earlier atlas</p>", 100).selection
