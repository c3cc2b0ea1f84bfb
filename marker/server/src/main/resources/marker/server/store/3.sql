-- The random part of the address of each student's home page.
CREATE TABLE homes (
  student TEXT PRIMARY KEY,
  token TEXT NOT NULL UNIQUE
);

-- When a student's link was last sent by e-mail, so that a restart does not lift the limit.
CREATE TABLE link_mails (
  student TEXT NOT NULL,
  sent_at INTEGER NOT NULL
);
CREATE INDEX link_mails_by_student ON link_mails (student);

-- The last of the ledger's extensions and late days that the marking at that deadline knew of.
ALTER TABLE deadlines ADD COLUMN last_change INTEGER NOT NULL DEFAULT 0;
