package org.fdt.jobs;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** S3Proxy on loopback, with made-up keys. Each folder in its root is a bucket. */
final class S3Server implements AutoCloseable {
  private static final String KEY = "made-up-id";
  private static final String SECRET = "made-up-secret";

  private final String endpoint;
  private final Child server;

  S3Server(Path root) throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      endpoint = "http://127.0.0.1:" + free.getLocalPort();
    }
    Path settings =
        Files.write(
            root.resolveSibling("s3proxy.properties"),
            List.of(
                "s3proxy.endpoint=" + endpoint,
                "s3proxy.authorization=aws-v2-or-v4",
                "s3proxy.identity=" + KEY,
                "s3proxy.credential=" + SECRET,
                "s3proxy.ignore-unknown-headers=true",
                "jclouds.provider=filesystem",
                "jclouds.filesystem.basedir=" + root));
    server =
        new Child(
            root,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            Child.QUICK_START,
            "-jar",
            SiteJars.get("s3proxy-jar-with-dependencies"),
            "--properties",
            settings);
    server.await(() -> server.output().contains("Started Server"));
  }

  /**
   * The options for spark-submit. They name one source of keys, so no metadata service is asked.
   */
  List<String> options() {
    return Stream.of(
            "spark.executor.extraClassPath=" + connector(),
            "spark.hadoop.fs.s3a.endpoint=" + endpoint,
            "spark.hadoop.fs.s3a.endpoint.region=us-east-1",
            "spark.hadoop.fs.s3a.path.style.access=true",
            "spark.hadoop.fs.s3a.aws.credentials.provider="
                + "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider")
        .flatMap(setting -> Stream.of("--conf", setting))
        .toList();
  }

  /** Makes an object as the server would, which keeps its ETag in an attribute of the file. */
  static void put(Path file, String text) throws IOException {
    Cli.write(file, text);
    Files.setAttribute(file, "user:user.content-md5", DigestUtils.md5(text));
  }

  /** What a submitter has: the keys, and the connector. */
  static Map<String, String> environment() {
    return Map.of(
        "AWS_ACCESS_KEY_ID",
        KEY,
        "AWS_SECRET_ACCESS_KEY",
        SECRET,
        "SPARK_DIST_CLASSPATH",
        connector());
  }

  private static String connector() {
    return Stream.of("hadoop-aws", "bundle", "analyticsaccelerator-s3")
        .map(name -> SiteJars.get(name).toString())
        .collect(Collectors.joining(":"));
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
