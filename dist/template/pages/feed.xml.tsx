import { absoluteUrl } from 'tsx-pages'
import { describe, posts } from '../posts.ts'
import { site } from '../site.ts'
import { tagsOf } from '../tags.ts'

/** An Atom feed of the newest posts that have a date. */
export default async function Feed() {
  const newest = (await posts({ limit: 20 })).filter(({ date }) => date)
  return (
    <feed xmlns="http://www.w3.org/2005/Atom">
      <title>{site.title}</title>
      <subtitle>{site.description}</subtitle>
      <id>{absoluteUrl('/')}</id>
      <link href={absoluteUrl('/')} />
      <link href={absoluteUrl('/feed.xml')} rel="self" />
      <updated>{(newest[0]?.date ?? new Date(0)).toISOString()}</updated>
      <author>
        <name>{site.title}</name>
      </author>
      {newest.map((post) => (
        <entry>
          <title>{post.title}</title>
          <id>{absoluteUrl(post.url)}</id>
          <link href={absoluteUrl(post.url)} />
          <updated>{post.date?.toISOString()}</updated>
          <summary>{describe(post)}</summary>
          {tagsOf(post).map(({ name }) => (
            <category term={name} />
          ))}
        </entry>
      ))}
    </feed>
  )
}
