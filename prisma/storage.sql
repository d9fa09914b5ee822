-- Storage settings, which schema.prisma cannot express. A squash appends this file.

-- With a pending list, every term of every search would read that list whole.
ALTER INDEX "passages_terms_idx" SET (fastupdate = off);

-- Ranking reads the terms of thousands of rows, so they stay in the row, uncompressed.
ALTER TABLE "passages" SET (toast_tuple_target = 8000);
