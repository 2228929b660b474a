/** "ThSt", in the file's header: tells a library from any other SQLite file. */
export const APPLICATION_ID = 0x54685374;

/** Schema N is what the first N of these make. Never change one that has shipped: add the next, and a fixture. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- All that the list shows, so that listing reads no document.
  CREATE TABLE themes (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    search_text TEXT NOT NULL DEFAULT '',
    is_favorite INTEGER NOT NULL DEFAULT 0,
    created_at INTEGER NOT NULL,
    edited_at INTEGER NOT NULL,
    trashed_at INTEGER,
    latest_version INTEGER NOT NULL DEFAULT 0,
    is_edited INTEGER NOT NULL DEFAULT 1,
    swatches TEXT NOT NULL DEFAULT '',
    parent_id INTEGER,
    parent_version INTEGER,
    FOREIGN KEY (parent_id, parent_version) REFERENCES versions (theme_id, number)
  ) STRICT;
  CREATE UNIQUE INDEX themes_by_name ON themes (name_key) WHERE trashed_at IS NULL;
  CREATE INDEX themes_by_sort_key ON themes (sort_key);
  CREATE INDEX themes_by_edit ON themes (edited_at);
  CREATE INDEX themes_by_parent ON themes (parent_id, parent_version) WHERE parent_id IS NOT NULL;
  CREATE INDEX themes_in_trash ON themes (trashed_at) WHERE trashed_at IS NOT NULL;

  -- The document is a theme, or for a sub-brand its patch over the parent's version.
  CREATE TABLE drafts (
    theme_id INTEGER PRIMARY KEY REFERENCES themes ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    document TEXT NOT NULL
  ) STRICT;

  -- A version is whole, a sub-brand's too. Its resolved values are deflated JSON.
  CREATE TABLE versions (
    id INTEGER PRIMARY KEY,
    theme_id INTEGER NOT NULL REFERENCES themes ON DELETE CASCADE,
    number INTEGER NOT NULL,
    message TEXT NOT NULL,
    label TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    parent_version INTEGER,
    swatches TEXT NOT NULL,
    theme TEXT NOT NULL,
    resolved BLOB NOT NULL,
    UNIQUE (theme_id, number)
  ) STRICT;
  CREATE TRIGGER versions_never_change BEFORE UPDATE OF theme_id, number, created_at, theme, resolved ON versions
  BEGIN SELECT RAISE(ABORT, 'A version never changes.'); END;

  CREATE TABLE set_aside_drafts (
    id INTEGER PRIMARY KEY,
    theme_id INTEGER NOT NULL REFERENCES themes ON DELETE CASCADE,
    reason TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    parent_version INTEGER,
    swatches TEXT NOT NULL,
    theme TEXT NOT NULL
  ) STRICT;
  CREATE INDEX set_aside_drafts_by_theme ON set_aside_drafts (theme_id);

  CREATE TABLE tags (
    theme_id INTEGER NOT NULL REFERENCES themes ON DELETE CASCADE,
    tag_key TEXT NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (theme_id, tag_key)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX tags_by_key ON tags (tag_key);

  -- Every ending of every word in a name or tag: any part of a word is the start of one of these.
  CREATE TABLE word_endings (
    ending TEXT NOT NULL,
    theme_id INTEGER NOT NULL REFERENCES themes ON DELETE CASCADE,
    PRIMARY KEY (ending, theme_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX word_endings_by_theme ON word_endings (theme_id);

  -- Brand colors as points in Oklab. The id is four times the theme's, plus the color's place.
  CREATE VIRTUAL TABLE brand_colors USING rtree (id, l, l_max, a, a_max, b, b_max, +color);
  CREATE TRIGGER brand_colors_follow_themes AFTER DELETE ON themes
  BEGIN DELETE FROM brand_colors WHERE id IN (old.id * 4, old.id * 4 + 1, old.id * 4 + 2); END;

  -- The targets, as JSON, hold while the folder has no theme-studio.json.
  CREATE TABLE projects (
    id INTEGER PRIMARY KEY,
    folder TEXT NOT NULL UNIQUE,
    targets TEXT NOT NULL DEFAULT '[]'
  ) STRICT;

  CREATE TABLE project_themes (
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    theme_id INTEGER NOT NULL REFERENCES themes ON DELETE CASCADE,
    pinned_version INTEGER,
    position INTEGER NOT NULL,
    PRIMARY KEY (project_id, theme_id),
    FOREIGN KEY (theme_id, pinned_version) REFERENCES versions (theme_id, number) ON DELETE CASCADE
  ) STRICT;
  CREATE INDEX project_themes_by_theme ON project_themes (theme_id, pinned_version);
  `,
];
