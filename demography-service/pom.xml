<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tailwater</groupId>
    <artifactId>tailwater</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailwater-demography-service</artifactId>
  <description>Fish surveys, studies and fitted parameters.</description>

  <dependencies>
    <dependency>
      <groupId>io.tailwater</groupId>
      <artifactId>tailwater-service-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-client-jackson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
