-- AlterTable
ALTER TABLE "checklistitems" ADD COLUMN     "duration" INTEGER;
