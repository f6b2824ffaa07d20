-- One script for H2 and PostgreSQL. H2 cannot roll back a CREATE, so every statement must bear being run twice.
-- Times are milliseconds since 1970. Documents are gzipped JSON, apart from their rows, which change or are listed often.

CREATE TABLE IF NOT EXISTS covertour_meta (
    name    VARCHAR(64) PRIMARY KEY,
    content VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS covertour_districts (
    id           VARCHAR(32) PRIMARY KEY,
    name         VARCHAR NOT NULL,
    problem_file BOOLEAN NOT NULL,
    sites        INTEGER NOT NULL,
    demand       INTEGER NOT NULL,
    roads        INTEGER NOT NULL,
    example      BOOLEAN NOT NULL,
    owner        VARCHAR NOT NULL,
    created_at   BIGINT NOT NULL,
    warnings     VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS covertour_district_documents (
    id       VARCHAR(32) PRIMARY KEY REFERENCES covertour_districts (id) ON DELETE CASCADE,
    document BYTEA NOT NULL
);

CREATE TABLE IF NOT EXISTS covertour_runs (
    id             VARCHAR(32) PRIMARY KEY,
    district_id    VARCHAR(32) NOT NULL REFERENCES covertour_districts (id) ON DELETE CASCADE,
    name           VARCHAR,
    owner          VARCHAR NOT NULL,
    request        VARCHAR NOT NULL,
    status         VARCHAR(16) NOT NULL,
    created_at     BIGINT NOT NULL,
    finished_at    BIGINT,
    attempts       INTEGER DEFAULT 0 NOT NULL,
    crashes        INTEGER DEFAULT 0 NOT NULL,
    stop_requested BOOLEAN DEFAULT FALSE NOT NULL,
    activity       VARCHAR,
    fraction       DOUBLE PRECISION DEFAULT 0 NOT NULL,
    seconds        DOUBLE PRECISION DEFAULT 0 NOT NULL,
    result_version INTEGER DEFAULT 0 NOT NULL,
    failure_kind   VARCHAR(16),
    failure        VARCHAR
);
CREATE INDEX IF NOT EXISTS covertour_runs_district ON covertour_runs (district_id);
CREATE INDEX IF NOT EXISTS covertour_runs_status ON covertour_runs (status);

CREATE TABLE IF NOT EXISTS covertour_run_documents (
    id       VARCHAR(32) PRIMARY KEY REFERENCES covertour_runs (id) ON DELETE CASCADE,
    document BYTEA NOT NULL
);

-- Browser sessions of the stand-alone server. Only hashes of secrets are stored.
CREATE TABLE IF NOT EXISTS covertour_sessions (
    secret_hash VARCHAR(64) PRIMARY KEY,
    name        VARCHAR NOT NULL,
    role        VARCHAR(16) NOT NULL,
    token_hash  VARCHAR(64),
    expires_at  BIGINT NOT NULL
);

-- db-scheduler's table. It can always be made again from covertour_runs.
CREATE TABLE IF NOT EXISTS covertour_tasks (
    task_name            VARCHAR NOT NULL,
    task_instance        VARCHAR NOT NULL,
    task_data            BYTEA,
    execution_time       TIMESTAMP WITH TIME ZONE NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR,
    last_success         TIMESTAMP WITH TIME ZONE,
    last_failure         TIMESTAMP WITH TIME ZONE,
    consecutive_failures INTEGER,
    last_heartbeat       TIMESTAMP WITH TIME ZONE,
    version              BIGINT NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX IF NOT EXISTS covertour_tasks_due ON covertour_tasks (execution_time);

-- Each migration ends by raising this, and Schema.VERSION with it.
INSERT INTO covertour_meta (name, content)
SELECT 'format-version', '1' WHERE NOT EXISTS (SELECT 1 FROM covertour_meta WHERE name = 'format-version');
