import { absoluteUrl } from 'tsx-pages'
import { allPosts } from '../posts.ts'
import { site } from '../site.ts'

/** An Atom feed of the newest posts that have a date. */
export default async function Feed() {
  const posts = (await allPosts()).filter(({ date }) => date).slice(0, 20)
  return (
    <feed xmlns="http://www.w3.org/2005/Atom">
      <title>{site.title}</title>
      <subtitle>{site.description}</subtitle>
      <id>{absoluteUrl('/')}</id>
      <link href={absoluteUrl('/')} />
      <link href={absoluteUrl('/feed.xml')} rel="self" />
      <updated>{(posts[0]?.date ?? new Date(0)).toISOString()}</updated>
      <author>
        <name>{site.title}</name>
      </author>
      {posts.map(({ url, title, description, date, tags }) => (
        <entry>
          <title>{title}</title>
          <id>{absoluteUrl(url)}</id>
          <link href={absoluteUrl(url)} />
          <updated>{date?.toISOString()}</updated>
          <summary>{description}</summary>
          {tags.map((tag) => (
            <category term={tag} />
          ))}
        </entry>
      ))}
    </feed>
  )
}
