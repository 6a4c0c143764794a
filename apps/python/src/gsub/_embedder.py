from typing import Any, Self, Unpack

import numpy as np
from numpy.typing import NDArray
from sklearn.base import BaseEstimator, TransformerMixin
from sklearn.utils import Tags
from sklearn.utils.validation import check_is_fitted

from ._child import call
from ._flags import EmbedderFlags
from ._images import Images
from ._inputs import check_keywords, request_for

_KEYWORDS = EmbedderFlags.__annotations__
# The fitted embedding remembers how its images were read, but for these.
_FOR_TRANSFORM = ("layout", "include", "exclude", "threads", "weights")


class Embedder(TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """The embedding of `gsub.explore`, as a scikit-learn transformer. It learns from no labels.

    Its parameters are the flags of `explore` that are not about folders, tables or masks. `steps` and `clusters`
    do not change an embedding, so it makes no autoencoder and no clusters. A pickle holds all that it learnt.

    >>> cross_val_score(make_pipeline(gsub.Embedder(), LogisticRegression()), images, labels)
    """

    __module__ = "gsub"

    def __init__(self, **flags: Unpack[EmbedderFlags]) -> None:
        self.set_params(**flags)

    def get_params(self, deep: bool = True) -> dict[str, Any]:
        return {keyword: value for keyword, value in vars(self).items() if keyword in _KEYWORDS}

    def set_params(self, **params: object) -> Self:
        check_keywords("Embedder", params, _KEYWORDS)
        for keyword, value in params.items():
            setattr(self, keyword, value)
        return self

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.input_tags.two_d_array = False
        tags.input_tags.three_d_array = True
        tags.input_tags.allow_nan = True
        return tags

    def fit(self, X: Images, y: object = None) -> Self:
        """Learns from the images in X, which may be anything that `explore` takes."""
        answer = call("fit", **request_for(X, self.get_params()))
        self.files_: dict[str, str | bytes] = answer["files"]
        self.axes_: list[str] = answer["axes"]
        return self

    def transform(self, X: Images) -> NDArray[np.float32]:
        """The embedding of the images in X, as [images, axes]."""
        check_is_fitted(self)
        flags = {keyword: value for keyword, value in self.get_params().items() if keyword in _FOR_TRANSFORM}
        answer = call("embed", run=self.files_, **request_for(X, flags))
        vectors: NDArray[np.float32] = answer["values"].reshape(answer["count"], -1)
        return vectors

    def get_feature_names_out(self, input_features: object = None) -> NDArray[np.object_]:
        """Each axis's name, which gives its block and its channel."""
        check_is_fitted(self)
        return np.array(self.axes_, dtype=object)
