import pickle

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from sklearn.base import clone
from sklearn.exceptions import NotFittedError
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_score
from sklearn.pipeline import make_pipeline

import gsub


def test_it_learns_the_embedding_of_explore_and_a_pickle_holds_it(run, images):
    embedder = gsub.Embedder(seed=3).fit(images)
    assert_array_equal(pickle.loads(pickle.dumps(embedder)).transform(images), run.embedding)
    assert list(embedder.set_output(transform="pandas").transform(images[:5]).columns) == run.axes
    with pytest.raises(NotFittedError):
        clone(embedder).transform(images)


def test_its_parameters_are_flags():
    pipeline = clone(make_pipeline(gsub.Embedder(size=(16, 16)))).set_params(embedder__group="se2")
    assert pipeline[0].get_params() == {"size": (16, 16), "group": "se2"}
    assert "group='se2'" in repr(pipeline)
    assert "se2" in pipeline._repr_html_()
    with pytest.raises(TypeError, match="masks"):
        gsub.Embedder(masks="masks/")


def test_it_is_cross_validated_in_other_processes(sprites):
    images, labels = sprites
    pipeline = make_pipeline(gsub.Embedder(threads=1), LogisticRegression())
    scores = cross_val_score(pipeline, list(images), labels, cv=2, n_jobs=2, error_score="raise")
    assert np.mean(scores) > 0.6
