CREATE TABLE access_keys (
    id uuid PRIMARY KEY,
    organisation_id uuid NOT NULL REFERENCES organisations ON DELETE CASCADE,
    name text NOT NULL,
    role text NOT NULL CHECK (role IN ('Viewer', 'Submitter', 'Admin')),
    sha256 bytea NOT NULL UNIQUE,
    created_at timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz
);
CREATE INDEX ON access_keys (organisation_id);

-- An address may be in several organisations, so that adding it shows nothing of the others.
CREATE TABLE members (
    id uuid PRIMARY KEY,
    organisation_id uuid NOT NULL REFERENCES organisations ON DELETE CASCADE,
    email text NOT NULL,
    role text NOT NULL CHECK (role IN ('Viewer', 'Submitter', 'Admin')),
    created_at timestamptz NOT NULL DEFAULT now(),
    joined_at timestamptz,
    UNIQUE (email, organisation_id)
);

-- A session with neither a key nor a member was opened with SEISMIC_API_KEY.
CREATE TABLE sessions (
    sha256 bytea PRIMARY KEY,
    key_id uuid REFERENCES access_keys ON DELETE CASCADE,
    member_id uuid REFERENCES members ON DELETE CASCADE,
    expires_at timestamptz NOT NULL
);
CREATE INDEX ON sessions (expires_at);

-- job_id is no foreign key, since an entry outlives its job. Ids are random, so that they do not count other organisations' entries.
CREATE TABLE audit_log (
    id uuid PRIMARY KEY,
    organisation_id uuid NOT NULL REFERENCES organisations ON DELETE CASCADE,
    at timestamptz NOT NULL DEFAULT clock_timestamp(),
    actor text NOT NULL,
    actor_id uuid,
    action text NOT NULL,
    job_id uuid,
    subject text,
    address text
);
CREATE INDEX ON audit_log (organisation_id, at, id);

CREATE TABLE data_protection_keys (
    name text PRIMARY KEY,
    xml text NOT NULL
);
