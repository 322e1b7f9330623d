ALTER TABLE "users" ADD COLUMN "version" INTEGER NOT NULL DEFAULT 1;
ALTER TABLE "users" ADD COLUMN "prunedVersion" INTEGER NOT NULL DEFAULT 1;

-- An Inbox can no longer be put away. One that was stays as an ordinary list, and a new Inbox is made on first use.
UPDATE "users" SET "inboxId" = NULL WHERE "inboxId" IN (SELECT "id" FROM "checklists" WHERE "archived" OR "template");

-- One ahead of the list, so that a client which holds its present version is still sent the members.
ALTER TABLE "members" ADD COLUMN "version" INTEGER NOT NULL DEFAULT 1;
UPDATE "members" SET "version" = (SELECT c."version" + 1 FROM "checklists" c WHERE c."id" = "members"."checklistId");

ALTER TABLE "tombstones" ADD COLUMN "collection" TEXT, ADD COLUMN "rowId" INTEGER;
UPDATE "tombstones" SET "collection" = 'items', "rowId" = "itemId";
ALTER TABLE "tombstones" DROP CONSTRAINT "tombstones_pkey",
DROP COLUMN "itemId",
ALTER COLUMN "collection" SET NOT NULL,
ALTER COLUMN "rowId" SET NOT NULL,
ALTER COLUMN "uid" SET DEFAULT '',
ADD CONSTRAINT "tombstones_pkey" PRIMARY KEY ("checklistId", "collection", "rowId");

CREATE TABLE "accountchanges" (
    "userId" INTEGER NOT NULL,
    "collection" TEXT NOT NULL,
    "version" INTEGER NOT NULL,

    CONSTRAINT "accountchanges_pkey" PRIMARY KEY ("userId","collection")
);

CREATE TABLE "events" (
    "id" SERIAL NOT NULL,
    "checklistId" INTEGER NOT NULL,
    "version" INTEGER,
    "action" TEXT NOT NULL,
    "subjectKind" TEXT NOT NULL,
    "subjectId" INTEGER,
    "subjectText" TEXT,
    "userId" INTEGER,
    "userName" TEXT,
    "detail" TEXT,
    "shown" BOOLEAN NOT NULL,
    "doneAt" TIMESTAMP(3) NOT NULL,
    "recordedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "events_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "jobs" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "lane" TEXT NOT NULL,
    "payload" TEXT NOT NULL,
    "runAt" TIMESTAMP(3),
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "failedAt" TIMESTAMP(3),
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "jobs_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "events_checklistId_id_idx" ON "events"("checklistId", "id");

CREATE INDEX "events_recordedAt_idx" ON "events"("recordedAt");

CREATE INDEX "jobs_kind_runAt_idx" ON "jobs"("kind", "runAt");

CREATE INDEX "jobs_kind_lane_idx" ON "jobs"("kind", "lane");

ALTER TABLE "accountchanges" ADD CONSTRAINT "accountchanges_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Activity keeps its ids. A name stands for an account only if that account is older than the entry.
INSERT INTO "events" ("id", "checklistId", "action", "subjectKind", "subjectId", "subjectText", "userId", "userName", "detail", "shown", "doneAt", "recordedAt")
SELECT a."id", a."checklistId", a."action",
    CASE
        WHEN a."itemId" IS NOT NULL THEN 'item'
        WHEN a."action" IN ('shared', 'role-changed', 'removed', 'left') THEN 'member'
        WHEN a."action" IN ('link-made', 'link-revoked') THEN 'link'
        ELSE 'list'
    END,
    a."itemId", a."subject", u."id", a."userName", a."detail", true, a."createdAt", a."createdAt"
FROM "activity" a LEFT JOIN "users" u ON u."name" = a."userName" AND u."createdAt" <= a."createdAt";
SELECT setval('"events_id_seq"', "last_value", "is_called") FROM "activity_id_seq";
DROP TABLE "activity";

INSERT INTO "jobs" ("kind", "lane", "payload", "runAt", "attempts", "createdAt")
SELECT 'push', CAST(p."subscriptionId" AS TEXT), '{"noticeId":' || p."noticeId" || '}', p."sendAt", p."attempts", n."at"
FROM "pushes" p JOIN "notices" n ON n."id" = p."noticeId" ORDER BY p."id";
DROP TABLE "pushes";
