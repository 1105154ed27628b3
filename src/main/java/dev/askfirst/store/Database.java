package dev.askfirst.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.askfirst.spec.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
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

  private Database(HikariDataSource pool) {
    this.pool = pool;
    jdbi = Jdbi.create(pool);
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
  }

  /** Opens H2 in a folder, creating both if need be. One process at a time can hold it. */
  public static Database open(Path dataDir) {
    Path folder = dataDir.toAbsolutePath().normalize();
    if (folder.toString().contains(";")) {
      throw new StorageException("the data folder's path cannot hold a semicolon: " + folder);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new StorageException(
          "cannot create the data folder " + folder + " (" + e.getClass().getSimpleName() + ")");
    }
    HikariConfig config = new HikariConfig();
    // Without WRITE_DELAY=0 a crash loses rows that were committed, and so acknowledged.
    // The trace file is off because it would hold people's text.
    config.setJdbcUrl(
        "jdbc:h2:file:"
            + folder.resolve("askfirst")
            + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=10000");
    config.setPoolName("askfirst");
    config.setMaximumPoolSize(8);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(5000);
    HikariDataSource pool;
    try {
      pool = new HikariDataSource(config);
    } catch (RuntimeException e) {
      boolean held =
          sqlCause(e)
              .filter(cause -> cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1)
              .isPresent();
      throw new StorageException(
          held
              ? "the database in "
                  + folder
                  + " is in use by another process; stop that one, or set ASKFIRST_DATA_DIR to another folder"
              : "cannot open the database in " + folder + " (" + describe(e) + ")");
    }
    return migrated(pool);
  }

  private static Database migrated(HikariDataSource pool) {
    try {
      // By default Flyway accepts a database from a later release, whose journal we might misread.
      Flyway.configure().dataSource(pool).ignoreMigrationPatterns("*:pending").load().migrate();
      return new Database(pool);
    } catch (FlywayException e) {
      pool.close();
      throw new StorageException(
          "cannot migrate the database; was it written by a later release? "
              + Texts.shortened(Texts.oneLine(String.valueOf(e.getMessage())), 200));
    }
  }

  public Jdbi jdbi() {
    return jdbi;
  }

  public boolean isHealthy() {
    try {
      return read(handle -> handle.createQuery("select 1").mapTo(Integer.class).one()) == 1;
    } catch (StorageException e) {
      return false;
    }
  }

  <T> T read(Function<Handle, T> query) {
    try {
      return jdbi.withHandle(query::apply);
    } catch (JdbiException e) {
      throw new StorageException("cannot read from the database (" + describe(e) + ")");
    }
  }

  /** Runs in one transaction. */
  <T> T write(Function<Handle, T> change) {
    try {
      return jdbi.inTransaction(change::apply);
    } catch (JdbiException e) {
      throw new StorageException("cannot write to the database (" + describe(e) + ")");
    }
  }

  @Override
  public void close() {
    pool.close();
  }

  /** A driver's own message quotes the values it choked on, so only its codes are passed on. */
  private static String describe(RuntimeException failure) {
    return sqlCause(failure)
        .map(cause -> cause.getClass().getSimpleName() + ", SQL state " + cause.getSQLState())
        .orElse(failure.getClass().getSimpleName());
  }

  private static Optional<SQLException> sqlCause(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        return Optional.of(sql);
      }
    }
    return Optional.empty();
  }
}
