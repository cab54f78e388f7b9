<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tailwater</groupId>
    <artifactId>tailwater</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailwater-contracts</artifactId>
  <description>What the parts send each other: Kafka topics and messages, and the requests and replies of the API.</description>

  <dependencies>
    <dependency>
      <groupId>io.tailwater</groupId>
      <artifactId>tailwater-core</artifactId>
    </dependency>
  </dependencies>
</project>
