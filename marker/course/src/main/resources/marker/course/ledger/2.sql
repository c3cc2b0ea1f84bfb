-- Every decision that is not an override of the total or a release. The content is JSON, and its kind says what it holds.
-- Of the rows that share a kind, an assignment, a student and a subject, the last stands. A part that does not apply is
-- empty.
CREATE TABLE actions (
  id INTEGER PRIMARY KEY,
  kind TEXT NOT NULL,
  assignment TEXT NOT NULL,
  student TEXT NOT NULL,
  subject TEXT NOT NULL,
  content TEXT NOT NULL,
  author TEXT NOT NULL,
  reason TEXT NOT NULL,
  at INTEGER NOT NULL
);
CREATE INDEX actions_by_student ON actions (student, assignment);
CREATE INDEX runs_by_assignment ON runs (assignment, mode);

-- The paths of the files that were handed in, a line each, so that staff can choose among them.
ALTER TABLE results ADD COLUMN paths TEXT NOT NULL DEFAULT '';
-- Whether it has a task that a person marks. Such a task counts as 0 in `mark`.
ALTER TABLE results ADD COLUMN manual INTEGER NOT NULL DEFAULT 0;
ALTER TABLE releases ADD COLUMN reason TEXT NOT NULL DEFAULT '';

CREATE TRIGGER actions_refuse_update BEFORE UPDATE ON actions BEGIN SELECT RAISE(ABORT, 'the ledger is only ever added to'); END;
CREATE TRIGGER actions_refuse_delete BEFORE DELETE ON actions BEGIN SELECT RAISE(ABORT, 'the ledger is only ever added to'); END;
