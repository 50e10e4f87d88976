interface OwnedByModule {}
