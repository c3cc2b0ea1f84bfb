-- The student is empty in a shared link. `on_commits` is true if the link may have been posted, and null while that is
-- not known of a link of version 1. A link with a `last_job` shows nothing later.
ALTER TABLE links RENAME TO links_1;
CREATE TABLE links (
  token TEXT PRIMARY KEY,
  assignment TEXT NOT NULL,
  repository TEXT NOT NULL,
  student TEXT NOT NULL,
  on_commits INTEGER,
  last_job INTEGER
);
CREATE INDEX links_by_owner ON links (repository, assignment, student);
INSERT INTO links SELECT token, assignment, repository, student, CASE student WHEN '' THEN TRUE END, NULL FROM links_1;
DROP TABLE links_1;

-- Everybody whom a roster has ever given a repository, and whether it still does.
CREATE TABLE readers (
  repository TEXT NOT NULL,
  student TEXT NOT NULL,
  present INTEGER NOT NULL,
  PRIMARY KEY (repository, student)
);
INSERT INTO readers SELECT DISTINCT repository, student, TRUE FROM links WHERE student <> '';

-- Staff who are signed in. The signature is that of the cookie, by the staff token.
CREATE TABLE sessions (
  signature TEXT PRIMARY KEY,
  ends_at INTEGER NOT NULL
);
