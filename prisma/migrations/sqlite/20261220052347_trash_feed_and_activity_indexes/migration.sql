-- CreateIndex
CREATE INDEX "checklistitems_checklistId_deletedAt_idx" ON "checklistitems"("checklistId", "deletedAt") WHERE "deletedAt" IS NOT NULL;

-- CreateIndex
CREATE INDEX "activity_createdAt_idx" ON "activity"("createdAt");

-- CreateIndex
CREATE INDEX "feeds_userId_idx" ON "feeds"("userId");

-- CreateIndex
CREATE INDEX "feeds_checklistId_idx" ON "feeds"("checklistId");
