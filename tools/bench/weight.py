"""What a page weighs before the runtime is asked for."""

import functools
import gzip
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import urlsplit

from tools.bench import Figure
from tools.browser import NEVER_NEAR, SITE, chromium, serving

LIMIT = 1.5e6


@functools.cache
def _size(path: Path) -> int:
    return len(gzip.compress(path.read_bytes(), 6))


def gzipped_size(site: Path, address: str, requests: Iterable[str]) -> int:
    """The bytes that a host which compresses would send for these requests."""
    return sum(_size(site / urlsplit(url.removeprefix(address)).path) for url in set(requests) if address in url)


def measure() -> Iterator[Figure]:
    """The heaviest page, loaded with an empty cache."""
    sizes, requests = {}, []
    with serving() as address, chromium() as browser:
        for page in sorted(path.relative_to(SITE).as_posix() for path in SITE.glob("book/**/*.html")):
            with browser.new_page() as tab:
                tab.add_init_script(NEVER_NEAR)
                tab.on("request", lambda request: requests.append(request.url))
                tab.goto(address + page, wait_until="networkidle")
            sizes[page] = gzipped_size(SITE, address, requests)
            requests.clear()
    heaviest = max(sizes, key=sizes.__getitem__)
    yield Figure("Heaviest page, MB gzipped", sizes[heaviest] / 1e6, LIMIT / 1e6, heaviest)
