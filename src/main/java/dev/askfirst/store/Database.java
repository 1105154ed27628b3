package dev.askfirst.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.askfirst.spec.Texts;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.h2.api.ErrorCode;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;

/** An open, migrated database. */
public final class Database implements AutoCloseable {
  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final boolean shared;
  private volatile boolean writeFailed;

  Database(Location location, String version) {
    pool = location.connect();
    shared = location instanceof Location.Postgres;
    jdbi = Jdbi.create(pool);
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
    try {
      migrate(version);
    } catch (StorageException e) {
      pool.close();
      throw e;
    }
  }

  /** Opens H2 in a folder, creating both if need be. One process at a time can hold it. */
  public static Database open(Path dataDir) {
    return open(new Location.Folder(dataDir));
  }

  public static Database open(Location location) {
    return new Database(location, "latest");
  }

  void migrate(String version) {
    try {
      // By default Flyway accepts a database from a later release, whose journal we might misread.
      Flyway.configure()
          .dataSource(pool)
          .ignoreMigrationPatterns("*:pending")
          .target(version)
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new StorageException(
          "cannot migrate the database; was it written by a later release, or does it hold other tables? "
              + Texts.shortened(
                  Texts.oneLine(String.valueOf(e.getMessage()).replaceAll("jdbc:\\S+", "")), 200));
    }
  }

  public Jdbi jdbi() {
    return jdbi;
  }

  /** Whether other instances may be using it too. */
  public boolean isShared() {
    return shared;
  }

  /** A full disk still answers reads, so after a failed write only a write shows recovery. */
  public boolean isHealthy() {
    try {
      if (writeFailed) {
        write(handle -> handle.execute("update health set checks = checks + 1"));
      }
      return read(handle -> handle.createQuery("select 1").mapTo(Integer.class).one()) == 1;
    } catch (StorageException e) {
      return false;
    }
  }

  <T> T read(Function<Handle, T> query) {
    try {
      return jdbi.withHandle(query::apply);
    } catch (JdbiException e) {
      throw StorageException.of("cannot read from the database", e);
    }
  }

  /** Runs in one transaction. */
  <T> T write(Function<Handle, T> change) {
    try {
      T result = jdbi.inTransaction(change::apply);
      writeFailed = false;
      return result;
    } catch (JdbiException e) {
      StorageException failure = StorageException.of("cannot write to the database", e);
      writeFailed = !failure.isDuplicate();
      throw failure;
    }
  }

  /** Closes it after rewriting H2's file, whose free space may still hold what was erased. */
  public void compactAndClose() {
    if (!shared) {
      try (Connection connection = pool.getConnection();
          java.sql.Statement statement = connection.createStatement()) {
        statement.execute("shutdown compact");
      } catch (SQLException e) {
        if (e.getErrorCode() != ErrorCode.DATABASE_CALLED_AT_SHUTDOWN) {
          throw StorageException.of("cannot compact the database", e);
        }
      }
    }
    close();
  }

  @Override
  public void close() {
    pool.close();
  }
}
