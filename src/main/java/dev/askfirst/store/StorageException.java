package dev.askfirst.store;

/** The database failed. The message names the cause; it holds no statement and no bound value. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StorageException(String message) {
    super(message);
  }
}
