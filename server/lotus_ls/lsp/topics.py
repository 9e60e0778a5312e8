"""An explanation's address. It holds all that the text depends on, so it outlives a document or a server."""

import re
from typing import NamedTuple

from lotus_lang.codes import CODES
from lotus_lang.diagnostics.catalogue import LOCALES, worded
from lotus_lang.language import Language
from lotus_lang.languages import all_languages
from lotus_ls.features import explaining
from lotus_ls.lsp.capabilities import EXPLANATION_SCHEME
from lotus_ls.lsp.markup import page_in_markdown

# Some editors write an empty authority as `//`.
_ADDRESS = re.compile(
    rf"{EXPLANATION_SCHEME}:(?://)?/(?P<locale>[^/]+)/(?P<language>[^/]+)/(?P<code>[^/]+)\.md"
)


class Topic(NamedTuple):
    code: str
    language: Language
    # It may name the language's wording too.
    locale: str

    @property
    def path(self) -> str:
        locale, _, _wording = self.locale.partition("@")
        return f"{locale}/{self.language.id}/{self.code}.md"

    @property
    def uri(self) -> str:
        return f"{EXPLANATION_SCHEME}:/{self.path}"

    def markdown(self) -> str:
        return page_in_markdown(explaining.page_of(self.code, self.language), self.locale)

    def plain_text(self) -> str:
        return explaining.as_plain_text(explaining.page_of(self.code, self.language), self.locale)


def topic_at(uri: str) -> Topic | None:
    found = _ADDRESS.fullmatch(uri)
    if found is None or found["code"] not in CODES or found["locale"] not in LOCALES:
        return None
    language = all_languages().get(found["language"])
    return Topic(found["code"], language, worded(found["locale"], language.wording)) if language else None
