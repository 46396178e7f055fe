rules:
  unpinned-uses:
    config:
      policies:
        # The starters follow our own major tag, so that a site gets fixes. All else is pinned by commit.
        OWNER/tsx-pages/*: ref-pin
        '*': hash-pin
  self-repository:
    # act cannot run `uses: $/path`, and actionlint cannot read it.
    ignore: [action.yml, check.yml, ci.yml, manual.yml, pages.yml, release.yml]
