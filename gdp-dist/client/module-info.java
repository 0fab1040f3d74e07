/** A user's program, which is built against a release and run on today's jars. */
module org.example.client {
  requires org.gdp4j.transform;
}
